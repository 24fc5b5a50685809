# Defaults for running the service. application.yaml imports this file.
server:
  address: 127.0.0.1
  shutdown: graceful

spring:
  flyway:
    # A replica may start before its database does.
    connect-retries: 10
    connect-retries-interval: 5s

management:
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
