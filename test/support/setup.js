import fc from "fast-check";

fc.configureGlobal({ seed: Number(process.env.SPOTBEAM_TEST_SEED ?? 2018) });

// Node would parse these certificates in each of several hundred child processes, and no test uses TLS.
delete process.env.NODE_EXTRA_CA_CERTS;
