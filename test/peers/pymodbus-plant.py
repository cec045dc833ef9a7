"""A pair with a plant's own status words and no shim, on a server that we did not write.

Usage: pymodbus-plant.py tcp | rtu PORT. Units 1 and 2 are controllers A and B; unit 3 is plain memory.
It prints one line of JSON once it listens, and one for each swap.
"""
import asyncio
import json
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer

COILS, HOLDING = 1, 3
STATUS, SWAP_COIL = 100, 7
PRIMARY, STANDBY, IS_A, IS_B, VALID = 1, 2, 16, 32, 0x8000


def memory():
    return ModbusSlaveContext(
        co=ModbusSequentialDataBlock(0, [False] * 2000),
        di=ModbusSequentialDataBlock(0, [at % 3 == 0 for at in range(2000)]),
        ir=ModbusSequentialDataBlock(0, [1000 + at for at in range(200)]),
        hr=ModbusSequentialDataBlock(0, [0] * 200),
        zero_mode=True,
    )


async def scan(a, b):
    primary, scans = a, 0x1FFF0
    while True:
        if primary.getValues(COILS, SWAP_COIL)[0]:
            primary.setValues(COILS, SWAP_COIL, [False])
            primary = b if primary is a else a
            print(json.dumps({"primary": "A" if primary is a else "B"}), flush=True)
        scans += 1
        words = [(PRIMARY if own is primary else STANDBY) | letter for own, letter in ((a, IS_A), (b, IS_B))]
        a.setValues(HOLDING, STATUS, [words[0], words[1] | VALID, scans >> 16, scans & 0xFFFF])
        b.setValues(HOLDING, STATUS, [words[1], words[0] | VALID, scans >> 16, scans & 0xFFFF])
        await asyncio.sleep(0.02)


async def main():
    units = {unit: memory() for unit in (1, 2, 3)}
    context = ModbusServerContext(slaves=units, single=False)
    scanning = asyncio.create_task(scan(units[1], units[2]))
    if sys.argv[1] == "tcp":
        server = ModbusTcpServer(context, address=("127.0.0.1", 0), ignore_missing_slaves=True)
        serving = asyncio.create_task(server.serve_forever())
        await server.serving
        print(json.dumps({"port": server.server.sockets[0].getsockname()[1]}), flush=True)
        await asyncio.gather(serving, scanning)
    else:
        server = ModbusSerialServer(context, framer=ModbusRtuFramer, port=sys.argv[2], baudrate=115200)
        await server.start()
        print(json.dumps({}), flush=True)
        await scanning


asyncio.run(main())
