# Defaults for running the service. application.yaml imports this file.
server:
  shutdown: graceful
  tomcat:
    # A 503 ends its connection, so an overload is also a flood of new ones. A caller who finds the
    # kernel's queue full waits a second or more to try again.
    accept-count: 1024

spring:
  security:
    filter:
      # A request is checked once, as it arrives.
      dispatcher-types: request
  flyway:
    # A replica may start before its database does.
    connect-retries: 10
    connect-retries-interval: 5s

management:
  opentelemetry:
    # Only narrows.tracing.endpoint decides whether traces are sent, and where.
    map-environment-variables: false
    tracing:
      export:
        otlp:
          endpoint: ${narrows.tracing.endpoint:}
  endpoint:
    health:
      probes:
        enabled: true
      status:
        order: down, out-of-service, degraded, up, unknown
  health:
    # The store reports for itself, without waiting for a connection.
    db:
      enabled: false
    # A full disk stops uploads, not plans.
    diskspace:
      enabled: false

logging:
  pattern:
    correlation: "%replace([%X{requestId}] ){'\\[] ', ''}"
  level:
    # At INFO it quotes a malformed header line, which may hold a key.
    org.apache.coyote.http11.Http11Processor: warn
    # The store logs one line for an outage; these log a stack trace for each connection.
    com.zaxxer.hikari.pool: error
