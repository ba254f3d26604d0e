FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
# The full image has the compiler that SQLite's driver needs where it finds no prebuilt binary.
RUN npm ci --no-audit --no-fund && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=8080 PLAYLEAF_DATA=/data
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN install -d -o node -g node -m 700 /data \
  && chmod +x dist/node/cli.js \
  && ln -s /app/dist/node/cli.js /usr/local/bin/playleaf
USER node
VOLUME /data
EXPOSE 8080
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["playleaf", "serve"]
