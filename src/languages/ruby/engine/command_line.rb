# The switches of `ruby -e`, which a virtual machine that has started can no longer take.
class Likewise::CommandLine
  EDITORS = "%i[sub gsub chop chomp].each { |name| Object.define_method(name) " \
            "{ |*args, &block| $_ = $_.public_send(name, *args, &block) } };"

  def initialize
    @flags = +""
    @lines = []
  end

  def run
    while ARGV.first&.match?(/\A-./)
      switch = ARGV.shift
      break if switch == "--"

      read(switch[1..])
    end
    abort "ruby: only ruby -e runs here" if @lines.empty?
    $\ = $/ if @flags.include?("l")
    code = @lines.join("\n")
    code = code.b if @binary_source
    quietly { Likewise.compile(@flags.match?(/[np]/) ? in_loop(code) : code, "-e") }.eval
  end

  private

  def read(switch)
    rest = switch[1..]
    value = -> { rest.empty? ? ARGV.shift.to_s : rest }
    case switch
    when "" then nil
    when /\A[anpl]/ then @flags << switch[0] and read(rest)
    when /\Ae/ then @lines << value.call
    when /\Ar/ then require value.call
    when /\Ai/ then ARGF.inplace_mode = rest
    when /\AF/ then @separator = rest
    when /\AE/ then use_encoding(value.call)
    when /\AKn/ then use_encoding(@binary_source = "binary") and read(rest[1..])
    when /\A0([0-7]*)/
      after = $'
      quietly { $/ = { "" => "\0", "0" => "" }.fetch($1) { |digits| digits.oct.chr if digits.oct < 256 } }
      read(after)
    else abort "ruby: the switch -#{switch} is not provided in the browser"
    end
  end

  def use_encoding(name)
    quietly { Encoding.default_external = name }
    $stdin.set_encoding(name)
  end

  def in_loop(code)
    opening = code[0, length_of_begin(code)]
    splits = @separator && "Regexp.new(#{@separator.dump})"
    ["#{opening};", EDITORS, "while gets(chomp: #{@flags.include?("l")});",
     ("$F = $_.split(#{splits});" if @flags.include?("a")), code.delete_prefix(opening),
     ("\nprint $_" if @flags.include?("p")), "\nend"].join
  end

  # A BEGIN block must stay outside the loop. It ends at the first brace that completes it.
  def length_of_begin(code)
    return 0 unless code.match?(/\A\s*BEGIN\s*\{/)

    (1..code.size).find do |size|
      code[size - 1] == "}" && RubyVM::InstructionSequence.compile(code[0, size])
    rescue SyntaxError
      false
    end || 0
  end

  # Outside -e, Ruby warns of a regex or a range that stands alone in a condition.
  def quietly
    verbose, $VERBOSE = $VERBOSE, nil
    yield
  ensure
    $VERBOSE = verbose
  end
end
