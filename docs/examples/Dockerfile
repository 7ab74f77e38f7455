# From the top of the checkout: docker build -f docs/examples/Dockerfile .
FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json tsconfig.json ./
COPY src src
RUN npm ci --ignore-scripts && npm run build && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY public public
COPY sql sql
COPY views views
RUN install -d -o node /data
USER node
ENV HOST=0.0.0.0 DATA_DIR=/data
ENV NODE_OPTIONS="--max-old-space-size=1536 --max-semi-space-size=8"
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:3000/healthz').then((r) => process.exit(+!r.ok))"
ENTRYPOINT ["node", "dist/cli.js"]
CMD ["serve"]
