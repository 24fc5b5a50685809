package dev.narrows.web.spec;

import dev.narrows.planning.Parameter;
import dev.narrows.service.PlannerCatalog;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Documents the query of each {@link ArtifactOf} route from its planners' own declarations. */
@Component
final class ArtifactQueries implements OperationCustomizer {
  private final PlannerCatalog catalog;

  ArtifactQueries(PlannerCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod method) {
    ArtifactOf artifact = method.getMethodAnnotation(ArtifactOf.class);
    if (artifact == null) {
      return operation;
    }
    List<String> algorithms = List.of(artifact.value());
    operation.addParametersItem(
        query(
                "radius",
                new NumberSchema().format("double"),
                "The robot's radius in metres; 0 if absent.")
            .example(0.25));
    operation.addParametersItem(
        query("allowUnknown", new BooleanSchema(), "Whether unknown cells count as free."));
    operation.addParametersItem(
        query("seed", new IntegerSchema().format("int64"), "As in a plan."));
    operation.addParametersItem(
        query(
            "timeoutMs",
            new IntegerSchema().format("int64"),
            "How long to wait for the build; 60000 if absent."));
    if (algorithms.size() > 1) {
      operation.addParametersItem(
          query(
              "algorithm",
              new StringSchema()._enum(algorithms),
              "Whose artifact to show; " + algorithms.get(0) + " if absent."));
    }
    Set<String> listed = new HashSet<>();
    for (String algorithm : algorithms) {
      for (Parameter<?> parameter : catalog.get(algorithm).parameters()) {
        if (listed.add(parameter.name())) {
          operation.addParametersItem(
              query(parameter.name(), schema(parameter), parameter.description()));
        }
      }
    }
    return operation;
  }

  private static Schema<?> schema(Parameter<?> parameter) {
    return switch (parameter.typeName()) {
      case "number" -> new NumberSchema().format("double");
      case "integer" -> new IntegerSchema();
      case "boolean" -> new BooleanSchema();
      default -> new StringSchema()._enum(parameter.choices());
    };
  }

  private static io.swagger.v3.oas.models.parameters.Parameter query(
      String name, Schema<?> schema, String description) {
    return new QueryParameter().name(name).schema(schema).description(description);
  }
}
