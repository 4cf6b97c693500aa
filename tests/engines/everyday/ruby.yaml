temporary folder: |
  require "tmpdir"
  Dir.mktmpdir { |dir| File.write("#{dir}/a", "hi"); p Dir.children(dir) }

temporary file: |
  require "tempfile"
  Tempfile.create("note") { |f| f.puts "hi"; f.rewind; p f.read }

string methods: |
  p "hello world".split.map(&:capitalize), "hello".tr("el", "ip"), "az".succ, "aaab".squeeze
  puts "hi".center(8, "*"), "a=b=c".rpartition("=").inspect

formats and heredocs: |
  puts format("%-5s|%06.2f|%x|%b", "ab", 3.14159, 255, 5)
  puts <<~TEXT
    sum: #{1 + 2}
      indented
  TEXT

encodings: |
  p "é".bytes, "é".encode("ISO-8859-1").bytes, "\xff".valid_encoding?, "日本".encode("Shift_JIS").bytes
  puts "straße".upcase, "é".unicode_normalize(:nfd).length

regular expressions: |
  m = "on 2024-05".match(/(?<year>\d+)-(?<month>\d+)/)
  p m[:year], m.pre_match, "a1 b22".scan(/(\w)(\d+)/), "a1 b22".gsub(/\d+/) { _1.to_i * 2 }

array methods: |
  a = [3, 1, nil, [2, 3]].flatten.compact
  p a.uniq.sort, a.rotate, a.minmax, a.each_cons(2).to_a, [1, 2, 3].combination(2).to_a, [[1, 2], [3, 4]].transpose

hash methods: |
  h = Hash.new { |hash, key| hash[key] = [] }
  h[:a] << 1 << 2
  p h.transform_values(&:sum).merge({ a: 4, b: 1 }) { |_, x, y| x + y }.to_a, h.dig(:a, 1), h.fetch(:z, 0)

enumerable: |
  words = %w[fig pear fig apple]
  p words.tally.to_a, words.group_by(&:size).to_a, words.partition { _1.size > 3 }
  p [1, 2, 4, 5].chunk_while { |a, b| b == a + 1 }.to_a

lazy ranges: |
  p (1..).lazy.map { _1 * _1 }.select(&:odd?).first(3)
  p 1.step(10, 3).to_a, ("a".."e").to_a, (1...10).cover?(10)

external enumerator: |
  e = Enumerator.produce(1) { _1 * 2 }
  p e.next, e.next, e.peek

fibers: |
  fiber = Fiber.new { |x| y = Fiber.yield(x + 1); y * 2 }
  p fiber.resume(1), fiber.resume(5), fiber.alive?

numbers: |
  p 2**100, -7.divmod(2), 2.5.round, 2.5.round(half: :even), 1234.digits, 255.to_s(2), 2**40 + 1
  p Rational(1, 3) + 1/6r, Complex(1, 2)**2, Integer("0x1f", 16), Math.sqrt(2)

big decimals: |
  require "bigdecimal"
  puts (BigDecimal("0.1") + BigDecimal("0.2")).to_s("F"), BigDecimal("2.675").round(2).to_s("F")

pattern matching: |
  case { name: "Ada", tags: [1, 2, 3] }
  in { name: String => name, tags: [first, *rest] } then p name, first, rest
  end

structs: |
  Point = Struct.new(:x, :y) { def sum = x + y }
  p Point.new(1, 2), Point.new(1, 2).sum, Point.new(1, 2) == Point.new(1, 2)

comparable class: |
  class Size
    include Comparable
    attr_reader :n
    def initialize(n) = @n = n
    def <=>(other) = n <=> other.n
  end
  p Size.new(1) < Size.new(2), Size.new(9).clamp(Size.new(1), Size.new(3)).n

modules and super: |
  module Loud; def greet = super.upcase; end
  class Person; prepend Loud; def greet = "hi"; end
  p Person.new.greet, Person.ancestors.first(2)

dynamic methods: |
  class Ghost
    define_method(:double) { |n| n * 2 }
    def method_missing(name, *args) = "#{name}(#{args.join(", ")})"
  end
  puts Ghost.new.public_send(:double, 4), Ghost.new.walk(1, 2)

lambdas and keywords: |
  add = ->(a, b) { a + b }
  def greet(name, word: "Hi") = yield("#{word} #{name}")
  p (add.curry[1] >> :to_s.to_proc).call(2), greet("Ada", word: "Yo", &:upcase)

rescue and retry: |
  tries = 0
  begin
    raise ArgumentError, "try #{tries}" if (tries += 1) < 3
  rescue => e
    puts e.message
    retry
  ensure
    puts "done"
  end

throw and frozen objects: |
  p catch(:found) { 1.upto(9) { throw :found, _1 if _1 > 3 } }
  begin; [1].freeze << 2; rescue => e; p e.class; end
  at_exit { puts "bye" }

sets: |
  require "set"
  p (Set[1, 2] | [3]).sort, Set[1] <= Set[1, 2], Set[1].add?(1)

times: |
  require "time"
  t = Time.parse("2024-02-28 12:00:00 UTC") + 86_400
  puts t.iso8601, t.strftime("%a %-d %b %j"), t.getlocal("+09:00"), t.httpdate

dates: |
  require "date"
  d = Date.new(2024, 1, 31)
  puts d >> 1, (Date.parse("2024-12-25") - d).to_i, d.cweek, Date.valid_date?(2023, 2, 29)

json: |
  require "json"
  puts JSON.pretty_generate({ a: [1, nil], b: "é" })
  p JSON.parse('{"n":1.5}', symbolize_names: true)[:n]

yaml: |
  require "yaml"
  puts({ "a" => [1, "two"], "b" => true }.to_yaml)
  p YAML.safe_load("- 1\n- x\n")

csv: |
  require "csv"
  text = CSV.generate { |csv| csv << %w[name n] << ["a, b", 2] }
  puts text
  p CSV.parse(text, headers: true, converters: :numeric).map(&:fields)

digests: |
  require "digest"
  puts Digest::SHA256.hexdigest("hello"), Digest::MD5.base64digest("hello")

pack and marshal: |
  p [1, 258].pack("Cn").unpack1("H*"), ["hello"].pack("m0")
  p Marshal.load(Marshal.dump([1, "a", :b]))

zlib: |
  require "zlib"
  Zlib::GzipWriter.open("a.gz") { _1.write "hello" }
  p Zlib::GzipReader.open("a.gz", &:read), Zlib.crc32("hello")

read and write files: |
  File.write("a", "one\ntwo\n")
  File.open("a", "a") { _1.puts "three" }
  p File.readlines("a", chomp: true), File.size("a"), File.read("a", 3, 4)
  begin; File.read("missing"); rescue SystemCallError => e; p e.class; end

file utilities and globs: |
  require "fileutils"
  FileUtils.mkdir_p("t/a"); FileUtils.touch("t/a/x.rb")
  FileUtils.cp_r("t/a", "t/b"); FileUtils.rm_rf("t/a")
  p Dir.glob("t/**/*").sort

pathnames: |
  require "pathname"
  path = Pathname("a/b/../c.txt").cleanpath
  puts path, path.extname, path.sub_ext(".md"), path.relative_path_from("a/d")

string io and scanner: |
  require "stringio"
  require "strscan"
  scanner = StringScanner.new(StringIO.new("12 + x\nrest").gets)
  p scanner.scan(/\d+/), scanner.skip(/\s+/), scanner.getch, scanner.rest

erb template: |
  require "erb"
  puts ERB.new("<% items.each do |x| -%>\n* <%= ERB::Util.h(x) %>\n<% end -%>\n", trim_mode: "-").result_with_hash(items: ["a", "<b>"])

option parser: |
  require "optparse"
  args, options = %w[-v --count 3 file], {}
  OptionParser.new { |o| o.on("-v", "--verbose"); o.on("--count N", Integer) }.parse!(args, into: options)
  p options.to_a, args

uris and shell words: |
  require "uri"
  require "shellwords"
  puts URI.join("https://example.com/a/b", "../c?x=1"), URI.encode_www_form(q: "a b")
  p "a 'b c'".shellsplit

logger: |
  require "logger"
  log = Logger.new($stdout, level: :info, formatter: ->(level, _, _, text) { "#{level} #{text}\n" })
  log.debug "hidden"
  log.warn "shown"

delegation and open structs: |
  require "forwardable"
  require "ostruct"
  class Stack; extend Forwardable; def_delegators :@items, :push, :size; def initialize = @items = []; end
  p Stack.new.tap { _1.push(1, 2) }.size, OpenStruct.new(a: 1).a
