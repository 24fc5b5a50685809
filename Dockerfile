FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
# The dependencies change less often than the source, so they get a layer of their own.
COPY pom.xml ./
RUN mvn -B -q dependency:resolve
COPY . ./
RUN mvn -B -q -Dmaven.test.skip=true package
# SQLite would unpack its library into /tmp at every start, and a tmpfs forbids running it there.
RUN library="org/sqlite/native/Linux/$(uname -m)/libsqlitejdbc.so" \
    && jar -xf target/narrows.jar "$library" \
    && mkdir lib data \
    && mv "$library" lib/

FROM eclipse-temurin:17-jre
WORKDIR /app
COPY --from=build /src/lib/ lib/
COPY --from=build /src/target/narrows.jar ./
COPY --from=build --chown=10001:10001 /src/data/ /data/
# One launch records the classes that it loads, so that later ones need not parse them again.
RUN java -XX:ArchiveClassesAtExit=narrows.jsa -XX:+UseG1GC -Xlog:disable -Dorg.sqlite.lib.path=lib \
      -Dspring.context.exit=onRefresh -Dnarrows.data-dir=/tmp/training -jar narrows.jar \
    && rm -r /tmp/training
USER 10001:10001
ENV SERVER_ADDRESS=0.0.0.0
ENV NARROWS_DATA_DIR=/data
ENV LOGGING_STRUCTURED_FORMAT_CONSOLE=ecs
# With these two writable, the root can be read-only.
VOLUME ["/data", "/tmp"]
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/${SERVER_PORT:-8080} && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '^HTTP/1.1 200' <&3"]
# In a small container the JVM would pick a collector that holds large arrays in only part of the heap.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-XX:+UseG1GC", "-XX:SharedArchiveFile=narrows.jsa", \
    "-Dorg.sqlite.lib.path=lib", "-jar", "narrows.jar"]
