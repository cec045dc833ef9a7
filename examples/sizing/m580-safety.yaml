# A safety pair with all three tasks. It keeps every limit.
version: 1
cpu: BMEH584040S
drops: 8
tasks:
  mast: { periodMs: 60, watchdogMs: 250, executionMs: 10, exchangedKB: 500, dfbs: 200 }
  fast: { periodMs: 10, watchdogMs: 100, executionMs: 1, drops: 1, exchangedKB: 10, dfbs: 5 }
  safe: { periodMs: 30, watchdogMs: 250, executionMs: 5, drops: 4, exchangedKB: 100, dfbs: 50 }
channels: { discrete: 1200, safetyDiscrete: 480, safetyAnalog: 32 }
memory: { programMB: 4, dataKB: 800, safetyProgramMB: 1.5, safetyDataKB: 200 }
addresses: { main: 192.168.10.1, a: 192.168.10.3, b: 192.168.10.4 }
response: { inputNetworkMs: 18, outputNetworkMs: 7 }
