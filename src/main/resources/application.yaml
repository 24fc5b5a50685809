spring:
  application:
    name: narrows
  autoconfigure:
    exclude:
      # There are keys, not users, so no password is generated.
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
      # The rest would only slow the start. The store runs its own transactions, and no bean has a proxy.
      - org.springframework.boot.actuate.autoconfigure.endpoint.jackson.Jackson2EndpointAutoConfiguration
      - org.springframework.boot.autoconfigure.aop.AopAutoConfiguration
      - org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration
      - org.springframework.boot.jdbc.autoconfigure.DataSourceInitializationAutoConfiguration
      - org.springframework.boot.jdbc.autoconfigure.DataSourceTransactionManagerAutoConfiguration
      - org.springframework.boot.jdbc.autoconfigure.JdbcClientAutoConfiguration
      - org.springframework.boot.jdbc.autoconfigure.JdbcTemplateAutoConfiguration
      - org.springframework.boot.micrometer.observation.autoconfigure.ScheduledTasksObservationAutoConfiguration
      - org.springframework.boot.persistence.autoconfigure.PersistenceExceptionTranslationAutoConfiguration
      - org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration
      - org.springframework.boot.transaction.autoconfigure.TransactionManagerCustomizationAutoConfiguration
  config:
    import: optional:classpath:ops.yaml
  main:
    banner-mode: off
  mvc:
    publish-request-handled-events: false
    formcontent:
      filter:
        enabled: false
    servlet:
      load-on-startup: 1
  servlet:
    multipart:
      # The container would spool parts to disk. Uploads reads them itself, within the limits.
      enabled: false

server:
  address: 127.0.0.1
  tomcat:
    # Robots keep one connection for a whole shift.
    max-keep-alive-requests: -1
    # Most clients read no reply until they have sent everything, and would miss a 413.
    max-swallow-size: 1GB

management:
  endpoints:
    web:
      exposure:
        include: health, prometheus

springdoc:
  paths-to-match: /v1/**
  default-produces-media-type: application/json
  writer-with-order-by-keys: true
  override-with-generic-response: false
  api-docs:
    enabled: true
    # More client generators read 3.0 than 3.1.
    version: openapi_3_0
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    display-request-duration: true
    disable-swagger-default-url: true
