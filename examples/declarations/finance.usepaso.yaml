# The finance agent's tools. They need an API key from finnhub.io.
name: finnhub
version: '1.0.0'
base_url: https://finnhub.io/api/v1
auth:
  type: api_key
  header: X-Finnhub-Token
  env_var: FINNHUB_API_KEY

capabilities:
  - name: get_stock_price
    description: >-
      Gives a stock's latest price (c), its change since the last close (d, and dp in percent), the
      day's high, low and open (h, l, o), the last close (pc) and the Unix time (t). A price of 0
      means that the symbol is unknown.
    method: GET
    path: /quote
    permission: read
    inputs:
      - name: symbol
        type: string
        required: true
        description: The ticker symbol, in capitals
    constraints:
      rate_limit: 30

  - name: find_stock_symbol
    description: Finds the ticker symbols that match a company's name or an ISIN.
    method: GET
    path: /search
    permission: read
    inputs:
      - name: q
        type: string
        required: true
        description: The name or ISIN
    constraints:
      rate_limit: 15
      max_items: 10

  - name: get_company_profile
    description: Gives a listed company's exchange, currency, industry and market value.
    method: GET
    path: /stock/profile2
    permission: read
    inputs:
      - name: symbol
        type: string
        required: true
        description: The ticker symbol, in capitals
    constraints:
      rate_limit: 15
