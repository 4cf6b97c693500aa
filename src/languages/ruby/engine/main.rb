# Does what the `ruby` command does around a script, which this build leaves to its host.

# RubyGems takes seconds to load here, so the bundled gems go straight on the load path.
$LOAD_PATH.concat(Dir.glob("/usr/local/lib/ruby/gems/*/gems/*/lib").grep_v(%r{/js-}))
require "rbconfig"
require "monitor"

module Likewise
  EXIT_HOOKS = []
  END_BLOCK = /(?<=^|[\s;}])END(?=\s*\{)/

  def self.run(path, args, env)
    srand
    ENV.replace(env)
    ARGV.replace(args)
    alias $PROGRAM_NAME $likewise_program
    alias $0 $likewise_program
    $likewise_program = path
    $stdout.sync = true
    status = status_of(0) { path == "-e" ? CommandLine.new.run : run_file(path) }
    status = status_of(status, &EXIT_HOOKS.pop) until EXIT_HOOKS.empty?
    $stdout.flush unless $stdout.closed?
    ObjectSpace.each_object(File) { |file| file.close rescue nil }
    status
  end

  def self.run_file(path)
    define_data(path)
    code = File.read(path)
    code.match?(END_BLOCK) ? compile(code, path).eval : load(path)
  end

  # A run ends in exit!, which skips END blocks, so they become hooks of ours.
  def self.compile(code, path)
    RubyVM::InstructionSequence.compile(code.gsub(END_BLOCK) { "Likewise.ending(#{$~.begin(0)})" }, path, path)
  end

  def self.ending(place, &hook)
    (@endings ||= {})[place] ||= at_exit(&hook)
  end

  def self.define_data(path)
    code, marker, = File.binread(path).partition(/^__END__\r?(?:\n|\z)/)
    return if marker.empty?

    Object.const_set(:DATA, File.open(path).tap { |file| file.seek(code.size + marker.size) })
  end

  def self.status_of(status)
    yield
    status
  rescue SystemExit => e
    e.status
  rescue Exception => e
    report(e)
    1
  end

  def self.report(error)
    frames = Array(error.backtrace).take_while { |frame| !frame.start_with?("eval") }
    error.set_backtrace(frames.empty? ? ["ruby"] : frames) unless error.frozen?
    message = error.full_message(highlight: false)
    # The parser takes the output for a terminal, and colours its errors.
    message = message.gsub(/\e\[[\d;]*m/, "") if error.is_a?(SyntaxError)
    STDERR.write(message.chomp, "\n")
  end
end

# This build knows only the C locale, so it would give the environment as bytes.
ENV.singleton_class.prepend(Module.new do
  utf8 = ->(value) { value.is_a?(String) ? value.dup.force_encoding("UTF-8").freeze : value }
  define_method(:[]) { |name| utf8[super(name)] }
  define_method(:fetch) { |*args, &block| utf8[super(*args, &block)] }
end)

module Kernel
  def at_exit(&hook) = hook.tap { Likewise::EXIT_HOOKS << hook }
  module_function :at_exit
end

# WASI has no permissions, so Dir.tmpdir would find no folder that it may write to.
class File::Stat
  def readable? = true
  def writable? = true
end
File.define_singleton_method(:writable?) { |path| exist?(path) }
File.define_singleton_method(:readable?) { |path| exist?(path) }
