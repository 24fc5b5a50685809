package dev.narrows.web.spec;

import java.util.ArrayList;
import java.util.List;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerIndexTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Puts off making springdoc's beans until somebody asks for the document or for Swagger UI. */
@Configuration(proxyBeanMethods = false)
class LazyOpenApi {
  private static final String CONTROLLER = "openApiResource";

  /**
   * Some of the beans work only by being made, so the document's controller depends on them all.
   */
  @Bean
  static BeanFactoryPostProcessor springdocOnDemand() {
    return beans -> {
      if (!beans.containsBeanDefinition(CONTROLLER)) {
        return;
      }
      List<String> parts = new ArrayList<>();
      for (String name : beans.getBeanDefinitionNames()) {
        BeanDefinition bean = beans.getBeanDefinition(name);
        if (String.valueOf(bean.getFactoryBeanName()).startsWith("org.springdoc.")) {
          bean.setLazyInit(true);
          parts.add(name);
        }
      }
      parts.remove(CONTROLLER);
      beans.getBeanDefinition(CONTROLLER).setDependsOn(parts.toArray(String[]::new));
    };
  }

  /** Spring MVC takes this bean as it starts, and springdoc's own would bring the rest with it. */
  @Bean
  SwaggerIndexTransformer swaggerIndexOnDemand(BeanFactory beans) {
    return (request, resource, chain) ->
        new SwaggerIndexPageTransformer(
                beans.getBean(SwaggerUiConfigProperties.class),
                beans.getBean(SwaggerUiOAuthProperties.class),
                beans.getBean(SwaggerWelcomeCommon.class),
                beans.getBean(ObjectMapperProvider.class))
            .transform(request, resource, chain);
  }
}
