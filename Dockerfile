FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip package

# Photos from iOS 18 need libheif 1.18 or later. Debian 13 has 1.19, with its decoders and encoders as plug-ins.
FROM debian:trixie-slim
RUN apt-get update \
 && apt-get install -y --no-install-recommends openjdk-21-jre-headless ca-certificates libvips42t64 \
      libheif-plugin-libde265 libheif-plugin-dav1d libheif-plugin-aomenc \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --create-home vitrine \
 && install -d -o vitrine /data
COPY --from=build /source/bootstrap/target/vitrine-distribution/vitrine /opt/vitrine
# One short run leaves the archive of classes.
RUN timeout 20 /opt/vitrine/bin/vitrine serve --demo --data-dir /tmp/training >/dev/null; rm -rf /tmp/training
USER 10001
ENV VITRINE_HOST=0.0.0.0 VITRINE_DATA_DIR=/data LANG=C.UTF-8
VOLUME /data
EXPOSE 8080
# The other half of the memory is for libvips and the JVM itself.
ENV JAVA_OPTS=-XX:MaxRAMPercentage=50
ENTRYPOINT ["/opt/vitrine/bin/vitrine"]
CMD ["serve"]
