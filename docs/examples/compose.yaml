# SA_PASSWORD=… docker compose -f docs/examples/compose.yaml up
# Starting it accepts Microsoft's licence for SQL Server Express.
name: deskhand

services:
  database:
    image: mcr.microsoft.com/mssql/server:2022-latest
    restart: unless-stopped
    environment:
      ACCEPT_EULA: 'Y'
      MSSQL_PID: Express
      MSSQL_SA_PASSWORD: ${SA_PASSWORD:?}
    volumes: [database:/var/opt/mssql]

  create-database:
    image: mcr.microsoft.com/mssql/server:2022-latest
    depends_on: [database]
    restart: on-failure
    environment:
      SQLCMDPASSWORD: ${SA_PASSWORD:?}
    entrypoint: [/opt/mssql-tools18/bin/sqlcmd, -C, -b, -S, database, -U, sa, -Q]
    command:
      - >-
        IF DB_ID('deskhand') IS NULL BEGIN
          CREATE DATABASE deskhand;
          EXEC ('ALTER DATABASE deskhand SET READ_COMMITTED_SNAPSHOT ON');
          EXEC ('ALTER DATABASE deskhand SET ALLOW_SNAPSHOT_ISOLATION ON');
        END

  desk:
    build: { context: ../.., dockerfile: docs/examples/Dockerfile }
    restart: unless-stopped
    depends_on:
      create-database: { condition: service_completed_successfully }
    environment:
      BASE_URL: http://localhost:3000
      DATABASE_URL: Server=database;Database=deskhand;User Id=sa;Password=${SA_PASSWORD:?};TrustServerCertificate=True
    ports: ['127.0.0.1:3000:3000']
    volumes: [files:/data]

volumes:
  database:
  files:
