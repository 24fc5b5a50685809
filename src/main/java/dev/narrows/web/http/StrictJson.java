package dev.narrows.web.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.narrows.service.Limits;
import dev.narrows.web.body.FiniteNumber;
import java.math.BigDecimal;
import java.util.function.Function;
import org.springframework.boot.jackson.autoconfigure.JsonFactoryBuilderCustomizer;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.type.LogicalType;

/**
 * JSON that guesses nothing: unknown and repeated fields, values of the wrong type, and numbers
 * that are not finite or are absurd are all refused, on every route.
 */
@Configuration(proxyBeanMethods = false)
class StrictJson {
  @Bean
  JsonFactoryBuilderCustomizer parserLimits(Limits limits) {
    return factory ->
        factory.streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(limits.maxNesting())
                .maxStringLength(Integer.MAX_VALUE)
                .maxNameLength(1000)
                .build());
  }

  @Bean
  JsonMapperBuilderCustomizer bodyReaders(Limits limits) {
    return mapper ->
        mapper.addModule(
            new SimpleModule("bodies").setDeserializerModifier(new BodyReaders(limits)));
  }

  @Bean
  JsonMapperBuilderCustomizer strictMapper() {
    return mapper ->
        mapper
            .enable(
                DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(
                StreamReadFeature.STRICT_DUPLICATE_DETECTION,
                StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            // Python writes NaN bare. Reading it lets the refusal name the field.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(
                MapperFeature.ALLOW_COERCION_OF_SCALARS,
                MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .withCoercionConfig(
                LogicalType.Textual,
                text ->
                    text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                        .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                        .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
            .changeDefaultPropertyInclusion(
                inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .addModule(
                new SimpleModule("numbers")
                    .addDeserializer(Double.class, new FiniteNumber())
                    .addDeserializer(
                        Long.class, new Whole<>(Long.class, BigDecimal::longValueExact))
                    .addDeserializer(
                        Integer.class, new Whole<>(Integer.class, BigDecimal::intValueExact)));
  }

  /** Takes 5000.0 too, which languages with one type of number send. */
  private static final class Whole<T> extends ValueDeserializer<T> {
    private final Class<T> type;
    private final Function<BigDecimal, T> exact;

    Whole(Class<T> type, Function<BigDecimal, T> exact) {
      this.type = type;
      this.exact = exact;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) {
      if (!parser.currentToken().isNumeric()) {
        throw FiniteNumber.refusal(parser, type);
      }
      try {
        return exact.apply(new BigDecimal(parser.getString()));
      } catch (ArithmeticException | NumberFormatException e) {
        throw FiniteNumber.refusal(parser, type);
      }
    }
  }
}
