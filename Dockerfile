FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package

FROM debian:bookworm-slim
RUN apt-get update \
 && apt-get install -y --no-install-recommends openjdk-17-jre-headless libvips42 ca-certificates \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --create-home vitrine \
 && install -d -o vitrine /data
COPY --from=build /source/bootstrap/target/vitrine.jar /opt/vitrine.jar
USER 10001
ENV VITRINE_HOST=0.0.0.0 VITRINE_DATA_DIR=/data LANG=C.UTF-8
VOLUME /data
EXPOSE 8080
# The other half of the memory is for libvips and the JVM itself.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-jar", "/opt/vitrine.jar"]
CMD ["serve"]
