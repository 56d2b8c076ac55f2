# Build from the repository's root: docker build -f docker/Dockerfile -t lotwheel .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dmaven.test.skip package \
    && mkdir /opt/lotwheel \
    && tar -xzf target/lotwheel-*.tar.gz --strip-components=1 -C /opt/lotwheel

FROM eclipse-temurin:17-jre
# The fonts let a plan's PDF show names in scripts other than Latin.
RUN apt-get update && apt-get install -y --no-install-recommends curl fonts-dejavu-core fonts-wqy-microhei \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --system --uid 10001 lotwheel && install -d -o lotwheel -m 700 /var/lib/lotwheel
COPY --from=build /opt/lotwheel /opt/lotwheel
USER 10001
ENV LOTWHEEL_DATA=/var/lib/lotwheel
ENV LOTWHEEL_HOST=0.0.0.0
ENV LOTWHEEL_LOG_JSON=true
VOLUME /var/lib/lotwheel
EXPOSE 8080
HEALTHCHECK --start-period=60s CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/q/health/ready"]
ENTRYPOINT ["/opt/lotwheel/bin/lotwheel"]
CMD ["serve"]
