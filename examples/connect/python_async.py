# In a checkout of Signalbox: pip install ./packages/sdk-python
# Set SIGNALBOX_URL and SIGNALBOX_AGENT_KEY, then run this file.
import asyncio

import signalbox_sdk as signalbox

signalbox.init()


@signalbox.tool
async def refund(order: str, amount: int) -> str:
    # Runs only if the rules allow it, and with any change that a rule or a reviewer made.
    return f"Refunded {amount} for order {order}"


@signalbox.agent
async def support(question: str) -> str:
    signalbox.record_message(question)
    # Call your model here, and report what it used.
    usage = signalbox.Usage(input_tokens=120, output_tokens=18)
    signalbox.record_model_call("gpt-4o-mini", provider="openai", usage=usage, text="On it.")
    try:
        return await refund("A-1001", amount=250)
    except signalbox.Blocked as blocked:
        return str(blocked)


try:
    print(asyncio.run(support("Please refund order A-1001.")))
except signalbox.Terminated as terminated:
    # Terminating the session cancels whatever the agent was awaiting.
    print(terminated)
