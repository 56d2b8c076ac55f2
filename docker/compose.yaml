# Put the two passwords in docker/.env, then: docker compose -f docker/compose.yaml up --build
name: lotwheel
services:
  lotwheel:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    environment:
      LOTWHEEL_JDBC_URL: jdbc:postgresql://postgres/lotwheel
      LOTWHEEL_JDBC_USER: lotwheel
      LOTWHEEL_JDBC_PASSWORD: ${LOTWHEEL_JDBC_PASSWORD:?choose a password for the database}
      LOTWHEEL_ADMIN_PASSWORD: ${LOTWHEEL_ADMIN_PASSWORD:?choose a password for the first admin}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - lotwheel:/var/lib/lotwheel
    depends_on:
      postgres:
        condition: service_healthy
    restart: unless-stopped
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: lotwheel
      POSTGRES_PASSWORD: ${LOTWHEEL_JDBC_PASSWORD:?choose a password for the database}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=lotwheel]
      interval: 5s
      retries: 20
    restart: unless-stopped
volumes:
  lotwheel:
  postgres:
