FROM node:22-bookworm-slim AS build
WORKDIR /build
COPY . .
RUN npm ci --no-audit --no-fund && npm pack
# What `npm pack` holds, with the dependencies of the lock file and none of the tools.
RUN tar -xzf tungsten-*.tgz && cp package-lock.json package/ \
  && npm ci --prefix package --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:22-bookworm-slim
COPY --from=build /build/package /app
RUN install -d -o node -g node /data
WORKDIR /app
USER node
ENV HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=8s --start-period=30s CMD ["node", "bin/healthcheck.mjs"]
ENTRYPOINT ["node", "bin/tungsten.mjs"]
CMD ["web"]
