string functions: |
  my $s = "hello world";
  substr($s, 0, 1) = "J";
  print join("|", ucfirst $s, index($s, "o"), scalar reverse($s), "-" x 3, $s =~ tr/a-z//), "\n";

printf and large integers: |
  printf "%-5s|%06.2f|%x|%b|%e\n", "ab", 3.14159, 255, 5, 1500;
  print join(" ", 1 << 40, 9007199254740993, -7 % 3, 0.1 + 0.2), "\n";

arrays and slices: |
  my @a = (1 .. 6);
  splice @a, 1, 2, "x";
  print "@a[0, -1] $#a @{[ grep { /\d/ } reverse @a ]}\n";

count and sort: |
  my %n;
  $n{$_}++ for qw(b a b c a b);
  print "$_ $n{$_}\n" for sort { $n{$b} <=> $n{$a} or $a cmp $b } keys %n;

nested data dumped: |
  use Data::Dumper;
  $Data::Dumper::Sortkeys = 1;
  my %h; push $h{a}{list}->@*, 1, "two";
  print Dumper(\%h);

captures and substitution: |
  print "$+{y} $+{m}\n" if "2024-05" =~ /(?<y>\d+)-(?<m>\d+)/;
  print "a1 b22" =~ s/(\d+)/$1 * 2/ger, "\n";

signatures and state: |
  use v5.36;
  sub step($by = 1) { state $n = 0; $n += $by }
  say for step(), step(5);

packages and overloading: |
  package Money { use overload '+' => sub { Money->new($_[0]{n} + $_[1]{n}) }, '""' => sub { "\$$_[0]{n}" };
    sub new { bless { n => $_[1] }, $_[0] } }
  package Tip { use parent -norequire, "Money" }
  print Money->new(2) + Tip->new(3), " ", Tip->isa("Money"), "\n";

eval and die: |
  eval { die { code => 42 } };
  print "$@->{code}\n";
  open my $f, "<", "missing" or print "$!\n";

write and read a file: |
  use autodie;
  open my $out, ">", "a"; print $out "one\ntwo\n"; close $out;
  open my $in, "<", "a";
  while (<$in>) { chomp; print "$.: $_\n" }
  print -s "a", "\n";

paragraphs from a string: |
  open my $in, "<", \"a\nb\n\nc\n";
  local $/ = "";
  print scalar(my @paragraphs = <$in>), "\n";

pack and unpack: |
  print unpack("H*", pack "nA3N", 258, "ab", 1), "\n";
  print join("|", unpack "A4 A2 A2", "20240517"), "\n";

list utilities: |
  use List::Util qw(sum max first uniq reduce pairs);
  print join(" ", sum(1 .. 4), max(3, 9), (first { $_ > 2 } 1 .. 5), uniq(1, 1, 2), reduce { $a * $b } 1 .. 5), "\n";

scalar utilities: |
  use Scalar::Util qw(blessed reftype looks_like_number);
  my $o = bless [], "Thing";
  print join(" ", blessed $o, reftype $o, map { looks_like_number($_) ? 1 : 0 } "1e3", "x"), "\n";

posix functions: |
  use POSIX qw(floor ceil fmod strftime);
  print join(" ", floor(-1.5), ceil(1.2), fmod(7, 2.5), strftime("%F %a", gmtime 86400)), "\n";

date arithmetic: |
  use Time::Piece; use Time::Seconds; use Time::Local qw(timegm);
  my $t = Time::Piece->strptime("2024-02-28", "%Y-%m-%d") + 2 * ONE_DAY;
  print $t->ymd, " ", $t->fullday, " ", timegm(0, 0, 0, 1, 0, 2040), "\n";

json: |
  use JSON::PP;
  print JSON::PP->new->canonical->pretty->encode(decode_json '{"b":[1,null],"a":true}');

digests and base64: |
  use Digest::SHA "sha256_hex"; use Digest::MD5 "md5_hex"; use MIME::Base64;
  print sha256_hex("hello"), "\n", md5_hex("hello"), "\n", encode_base64("hello");

encodings: |
  use utf8; use Encode "encode";
  binmode STDOUT, ":encoding(UTF-8)";
  print uc "café", " ", length encode("UTF-8", "é"), " ", unpack("H*", encode("cp1252", "€")), "\n";

unicode names and normal forms: |
  use charnames (); use Unicode::Normalize;
  print charnames::viacode(0xe9), " ", length NFD("\N{U+e9}"), "\n";
  print "greek\n" if "\N{GREEK SMALL LETTER ALPHA}" =~ /\p{Greek}/;

big numbers: |
  use Math::BigInt; use Math::BigFloat;
  print Math::BigInt->new(25)->bfac, " ", Math::BigFloat->bpi(30), "\n";

walk a tree: |
  use File::Path "make_path"; use File::Find; use File::Copy "copy";
  make_path "t/a"; open my $f, ">", "t/x"; close $f; copy "t/x", "t/a/y";
  my @found; find sub { push @found, $File::Find::name if -f }, "t";
  print join(" ", sort(@found), glob "t/*"), "\n";

path names: |
  use File::Basename; use File::Spec;
  print join("|", fileparse("src/a.txt", qr/\.[^.]*/), File::Spec->catfile("a", "b")), "\n";

temporary file: |
  use File::Temp "tempfile";
  my $f = tempfile();
  print $f "hi\n"; seek $f, 0, 0; print <$f>;

long options: |
  use Getopt::Long;
  @ARGV = qw(--count=3 -v file);
  GetOptions("count=i" => \my $count, "verbose" => \my $verbose);
  print "$count $verbose @ARGV\n";

wrap and split text: |
  use Text::Wrap; use Text::ParseWords;
  $Text::Wrap::columns = 16;
  print wrap("", "  ", "the quick brown fox jumps over\n"), join("|", shellwords q(a "b c")), "\n";

deep copy: |
  use Storable "dclone"; use constant START => 1;
  my $old = { list => [START] };
  my $new = dclone $old; push @{ $new->{list} }, 2;
  print "@{$old->{list}} / @{$new->{list}}\n";

gzip in memory: |
  use IO::Compress::Gzip "gzip"; use IO::Uncompress::Gunzip "gunzip";
  gzip \"hello\n" => \my $packed; gunzip \$packed => \my $text;
  print $text;

tests: |
  use Test::More tests => 2;
  is 1 + 1, 2, "sum";
  is_deeply [split /,/, "a,b,,"], ["a", "b"], "split";

heredoc and data section: |
  while (my $name = <DATA>) { chomp $name; print <<~END }
    Hello, $name
    END
  __DATA__
  Ada
  Bo
