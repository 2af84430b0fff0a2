# The web search agent's tools. They need a key for the Brave Search API.
name: brave-search
version: '1.0.0'
base_url: https://api.search.brave.com/res/v1
auth:
  type: api_key
  header: X-Subscription-Token
  env_var: BRAVE_API_KEY

capabilities:
  - name: search_web
    description: Searches the web, and gives each page's title, address and an excerpt.
    method: GET
    path: /web/search
    permission: read
    inputs:
      - &query
        name: q
        type: string
        required: true
        description: What to search for
      - &count
        name: count
        type: number
        default: 5
        description: How many results to give
        constraints:
          max_value: 20
      - &freshness
        name: freshness
        type: string
        enum: [pd, pw, pm, py]
        description: Only results of the past day, week, month or year
    constraints:
      rate_limit: 30

  - name: search_news
    description: Searches news articles, and gives each one's title, address, age and an excerpt.
    method: GET
    path: /news/search
    permission: read
    inputs: [*query, *count, *freshness]
    constraints:
      rate_limit: 30
