# Every category of order up to 31, as a user's file, gets a certificate that verify accepts.
exec "$BUILD/tests/unit/certificates" --all
