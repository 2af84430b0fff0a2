#!/bin/sh
# Evaluate, branch, act: the same requests serve as the HTTP steps of n8n, Make, Zapier or Langflow.
# Needs curl and jq. Set SIGNALBOX_URL and SIGNALBOX_AGENT_KEY, then run this file.
set -eu

api() {
  route=$1
  shift
  curl --silent --show-error --fail "$SIGNALBOX_URL/api/v1/$route" \
    --header "Authorization: Bearer $SIGNALBOX_AGENT_KEY" --header 'Content-Type: application/json' "$@"
}
field() { printf '%s' "$answer" | jq --raw-output --compact-output "$1"; }

answer=$(api gateway/sessions --data '{}')
session=$(field .id)
input='{"order": "A-1001", "amount": 250}'
call="{\"tool\": \"refund\", \"input\": $input, \"sessionId\": \"$session\", \"callId\": \"1\"}"

answer=$(api gateway/evaluate --data "$call")
echo "A dry run says $(field .action)"

# With gateway/execute here, Signalbox runs a registered tool itself.
answer=$(api gateway/check --data "$call")
while [ "$(field .action)" = ESCALATE ]; do
  api "approvals/$(field .approvalId)?wait=60" --output /dev/null
  answer=$(api gateway/check --data "$call")
done

case $(field .action) in
  ALLOW) echo "Refunding $input" ;;
  MODIFY) echo "Refunding $(field .modifiedInput)" ;;
  *) echo "Not refunded: $(field .reason)" ;;
esac
api "gateway/sessions/$session/end" --data '{}' --output /dev/null
