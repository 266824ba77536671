-- Run once by the PostgreSQL image. Tungsten owns its database and is no superuser.
\getenv password DATABASE_PASSWORD
CREATE ROLE tungsten LOGIN PASSWORD :'password';
CREATE DATABASE tungsten OWNER tungsten ENCODING 'UTF8';
