import os

import httpx
import uvicorn
from agno.agent import Agent
from agno.db.postgres import AsyncPostgresDb
from agno.models.openai.like import OpenAILike
from agno.os import AgentOS
from agno.tools import tool
from sqlalchemy.ext.asyncio import create_async_engine

POOL_SIZE = 20

database_url = os.environ["DATABASE_URL"].replace("postgres://", "postgresql+psycopg://")
db = AsyncPostgresDb(db_engine=create_async_engine(database_url, pool_size=POOL_SIZE))
http = httpx.AsyncClient()


def agent(name: str, *, gated: bool) -> Agent:
    @tool(requires_confirmation=gated)
    async def refund(order: str) -> str:
        """Refunds an order"""
        response = await http.post(os.environ["TOOL_URL"], json={"order": order})
        return response.raise_for_status().text

    return Agent(
        id=name,
        instructions="Refund the order.",
        model=OpenAILike(id=os.environ["MODEL"], base_url=os.environ["MODEL_URL"]),
        tools=[refund],
        db=db,
        telemetry=False,
    )


agents = [agent("free", gated=False), agent("gated", gated=True)]
app = AgentOS(agents=agents, db=db, telemetry=False).get_app()
uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]), log_level="error")
