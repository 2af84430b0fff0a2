"""Makes one refund, and then works until it is stopped. It prints what happens to it."""

import asyncio
import contextlib

import signalbox_sdk as signalbox

HOUR = 3600


@signalbox.tool
async def refund(order: str, amount: int) -> str:
    print(f"refunded {amount} for {order}")
    return "Done"


@signalbox.agent
async def support() -> None:
    signalbox.record_message("Please refund order A-1042.")
    await refund("A-1042", amount=900)
    try:
        await asyncio.sleep(HOUR)
    except asyncio.CancelledError as error:
        print(f"interrupted by {type(error).__name__}")
        raise


with contextlib.suppress(signalbox.Terminated):
    asyncio.run(support())
