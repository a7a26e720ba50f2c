# Build from the repository's root: docker build -f infra/Dockerfile -t stalkmarket .
ARG BUILD_IMAGE=node:24.21.0-bookworm
ARG BASE_IMAGE=node:24.21.0-bookworm-slim

# Runs on the builder's own processor, and once for all platforms: the bundle is plain JavaScript,
# and SQLite comes ready built.
FROM --platform=$BUILDPLATFORM $BUILD_IMAGE AS build
WORKDIR /source
COPY . .
RUN npm run build && node infra/stage-image.mjs /staged

# Only copies, so nothing runs under emulation.
FROM $BASE_IMAGE
ARG TARGETARCH
COPY --from=build /staged/$TARGETARCH /app
COPY --from=build --chown=1000:1000 /staged/empty /app/data
WORKDIR /app
ENV NODE_ENV=production STALKMARKET_HOST=0.0.0.0 PATH=/app/bin:$PATH
USER 1000:1000
EXPOSE 3847
HEALTHCHECK --interval=60s --timeout=10s --start-period=30s \
  CMD ["node", "-e", "http.get('http://127.0.0.1:3847/healthz', (reply) => process.exit(reply.statusCode === 200 ? 0 : 1))"]
ENTRYPOINT ["node", "/app/dist/stalkmarket.js"]
CMD ["start", "--port", "3847"]
