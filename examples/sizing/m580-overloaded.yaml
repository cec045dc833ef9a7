# Broken on purpose: too many drops for this controller, too short a period for them, and A at main + 1.
version: 1
cpu: BMEH582040
drops: 10
tasks:
  mast: { periodMs: 6 }
addresses: { main: 192.168.10.1, a: 192.168.10.2, b: 192.168.10.3 }
