string format: |
  print(("%-5s|%06.2f|%x|%q|%g"):format("ab", 3.14159, 255, 'a"b', 1e20))
  print(("%5d|%c|%s"):format(42, 65, nil))

string functions: |
  local s = "Hello"
  print(s:upper(), s:sub(-3), s:rep(2, "-"), s:reverse(), #s, s:byte(1, 2))

find and match: |
  print(("a.b"):find(".", 1, true))
  print(("key = value"):match("^(%w+)%s*=%s*(.-)$"))

iterate over matches: |
  for k, v in ("a=1, b=22"):gmatch("(%a)=(%d+)") do print(k, v) end
  print(("f(a(b)) c"):match("%b()"))

substitution: |
  print(("$a and $b"):gsub("%$(%w)", { a = "tea" }))
  print(("one two"):gsub("%f[%a]%a", string.upper))

pack binary data: |
  local data = string.pack(">I2s1d", 258, "hi", 1.5)
  print(#data, string.unpack(">I2s1d", data))

utf8: |
  for at, code in utf8.codes("aé€") do print(at, code, utf8.char(code)) end
  print(utf8.len("aé€"), utf8.len("\xff"))

integers and floats: |
  print(7 // 2, 7 / 2, -7 % 3, 2 ^ 10, math.type(1), math.type(1.0))
  print(math.maxinteger, math.maxinteger + 1 == math.mininteger, 1 / 0)

bitwise operators: |
  print(5 & 3, 5 | 3, 5 ~ 3, ~0)
  print(1 << 40, -1 >> 60)

math library: |
  print(math.floor(-1.5), math.ceil(1.2), math.sqrt(2), math.fmod(-7, 3), math.modf(3.5))
  print(math.pi, math.log(8, 2), math.max(1, 2.5), math.tointeger(3.0))

conversions: |
  print(tonumber("0x10"), tonumber(" 1e2 "), tonumber("z", 36), tonumber("x"))
  print("10" + 1, 1 .. 2, tostring(1e15))

insert and remove: |
  local t = { "a", "c" }
  table.insert(t, 2, "b")
  print(table.remove(t, 1), table.concat(t, ","), table.unpack(table.move(t, 1, 2, 2)))

sort keys by value: |
  local age, names = { Ada = 36, Bo = 7, Cy = 20 }, {}
  for name in pairs(age) do names[#names + 1] = name end
  table.sort(names, function(a, b) return age[a] < age[b] end)
  print(table.concat(names, " "))

variable arguments: |
  local function f(...) return select("#", ...), table.pack(...).n, select(-1, ...) end
  print(f(1, nil, 3))

closures: |
  local function counter() local n = 0; return function() n = n + 1; return n end end
  local a, b = counter(), counter()
  print(a(), a(), b())

loops and goto: |
  for i = 10, 1, -3 do
    if i == 7 then goto continue end
    io.write(i, " ")
    ::continue::
  end
  repeat local done = true; print("once") until done

inheritance: |
  local Animal = {}; Animal.__index = Animal
  function Animal:speak() return self.name .. " says " .. self.sound end
  local Dog = setmetatable({ sound = "woof" }, Animal); Dog.__index = Dog
  print(setmetatable({ name = "Rex" }, Dog):speak())

operator metamethods: |
  local mt = { __tostring = function(v) return "<" .. v.n .. ">" end, __lt = function(a, b) return a.n < b.n end }
  mt.__add = function(a, b) return setmetatable({ n = a.n + b.n }, mt) end
  local one = setmetatable({ n = 1 }, mt)
  print(one + one, one < one + one)

protected calls: |
  print(pcall(error, "plain", 0))
  print(select(2, pcall(error, { code = 42 })).code)
  print(xpcall(error, string.upper, "loud", 0))

coroutine generator: |
  local squares = coroutine.wrap(function() for i = 1, 3 do coroutine.yield(i * i) end end)
  for n in squares do print(n) end

resume and status: |
  local co = coroutine.create(function(a) return 2 * coroutine.yield(a + 1) end)
  print(coroutine.resume(co, 1))
  print(coroutine.resume(co, 5))
  print(coroutine.status(co))

closing variables: |
  do
    local guard <close> = setmetatable({}, { __close = function() print("closed") end })
    local n <const> = 3
    print(n)
  end

weak tables: |
  local cache = setmetatable({}, { __mode = "v" })
  cache.a = {}
  collectgarbage()
  print(cache.a)

load with an environment: |
  print(load("return x * 2", "sum", "t", { x = 21 })())
  print((load("return +")))

require a module: |
  local f = assert(io.open("greet.lua", "w")); f:write("return { word = 'hi' }"); f:close()
  print(require("greet").word, dofile("greet.lua").word)

lines of a file: |
  local f = assert(io.open("a", "w")); f:write("one\n", 2, "\n"); f:close()
  for line in io.lines("a") do print(line) end

read formats and seek: |
  local f = io.tmpfile()
  f:write("12 3.5 rest\nend"); f:seek("set")
  print(f:read("n", "n", "l", "a"))
  print(f:seek("end"), io.type(f))

rename and remove: |
  io.open("a", "w"):close()
  print(os.rename("a", "b"), os.remove("b"))
  print(io.open("b"))

dates: |
  print(os.date("!%Y-%m-%d %H:%M %A", 1700000000), os.date("!*t", 0).wday)
  print(os.difftime(os.time({ year = 2024, month = 2, day = 1 }), os.time({ year = 2024, month = 1, day = 1 })))

tail calls and long strings: |
  local function sum(n, total) if n == 0 then return total end return sum(n - 1, total + n) end
  print(sum(100000, 0), [==[a]]\n]==], debug.getinfo(sum).nparams)
