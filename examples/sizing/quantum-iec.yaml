# A Quantum IEC project, with the memory statistics that Concept shows after a standalone download.
version: 1
family: quantum-iec
stateRam: { coils: 1536, discreteInputs: 512, inputRegisters: 48, holdingRegisters: 1872 }
commandRegister: 400001
nontransfer: { start: 400010, length: 4 }
iec:
  userProgramBytes: 1544
  efbLibraryBytes: 0
  dfbInstanceBytes: 14012
  usedProgramDataBytes: 8
  configuredProgramDataBytes: 16384
  heapRegisters: 55000
