package dev.narrows.web.guard;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Gives Swagger UI its Authorize button, and generated clients a place for the key. */
@Component
class KeysInOpenApi implements OpenApiCustomizer {
  private static final String SCHEME = "apiKey";

  @Override
  public void customise(OpenAPI api) {
    api.schemaRequirement(
        SCHEME,
        new SecurityScheme()
            .type(SecurityScheme.Type.HTTP)
            .scheme("bearer")
            .description("Needed if the service has narrows.api-keys set."));
    // The empty alternative makes the key optional, so one document fits every installation.
    api.security(List.of(new SecurityRequirement().addList(SCHEME), new SecurityRequirement()));
  }
}
