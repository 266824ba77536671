#!/bin/sh
# Writes .env with new secrets for docker-compose.yml. It never replaces one: the data depends on them.
set -eu
if [ -e .env ]; then
  echo ".env already exists, and was left as it is." >&2
  exit 1
fi
umask 077
for name in APP_SECRET POSTGRES_PASSWORD DATABASE_PASSWORD REDIS_PASSWORD; do
  echo "$name=$(od -An -N32 -tx1 /dev/urandom | tr -d ' \n')"
done >.env
echo "Wrote .env. Keep a copy of it somewhere safe."
