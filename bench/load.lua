-- Rotates through the requests in the file that REQUESTS names, and counts answers that lack EXPECT or hold errors.
local threads, requests, turn = {}, {}, 0
local expect = os.getenv("EXPECT")
bad = 0

function setup(thread) threads[#threads + 1] = thread end

function init()
  local headers = { ["Content-Type"] = "application/json", ["Authorization"] = os.getenv("AUTHORIZATION") }
  for line in io.lines(os.getenv("REQUESTS")) do
    local method, path, body = line:match("(%S+) (%S+) (.*)")
    requests[#requests + 1] = wrk.format(method, path, body ~= "" and headers or { ["Authorization"] = headers["Authorization"] }, body ~= "" and body or nil)
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function response(status, _, body)
  if status ~= 200 or body:find('"errors":[{', 1, true) or not body:find(expect, 1, true) then bad = bad + 1 end
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format('RESULT {"rate":%f,"p50":%f,"p99":%f,"bad":%d}', summary.requests / summary.duration * 1e6,
    latency:percentile(50) / 1000, latency:percentile(99) / 1000,
    threads[1]:get("bad") + errors.connect + errors.read + errors.write + errors.timeout))
end
