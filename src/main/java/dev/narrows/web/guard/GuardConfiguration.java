package dev.narrows.web.guard;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;

/** Replaces Spring Security's login page. */
@Configuration(proxyBeanMethods = false)
class GuardConfiguration {
  @Bean
  SecurityFilterChain guard(HttpSecurity http) {
    return http.csrf(AbstractHttpConfigurer::disable).build();
  }
}
