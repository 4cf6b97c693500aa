package POSIX;

# The engine's Perl has no POSIX. This is its mathematics, limits and time, in plain Perl.
use strict;
use warnings;
use Carp ();
use Exporter ();

our $VERSION = '2.00';

use constant {
    DBL_MAX     => 1.7976931348623157e308, DBL_MIN => 2.2250738585072014e-308,
    DBL_EPSILON => 2**-52, DBL_DIG => 15, DBL_MANT_DIG => 53, FLT_EPSILON => 2**-23,
    INT_MAX     => 2147483647, INT_MIN => -2147483648, UINT_MAX => 4294967295,
    LONG_MAX    => 9223372036854775807, LONG_MIN => -9223372036854775808,
    EXIT_SUCCESS => 0, EXIT_FAILURE => 1, M_PI => 4 * atan2(1, 1), M_E => exp 1,
};

our @EXPORT = qw(
    DBL_MAX DBL_MIN DBL_EPSILON DBL_DIG DBL_MANT_DIG FLT_EPSILON INT_MAX INT_MIN UINT_MAX LONG_MAX
    LONG_MIN EXIT_SUCCESS EXIT_FAILURE floor ceil fmod modf fabs pow tan asin acos atan log10
    strtol strtod strftime mktime
);
our @EXPORT_OK = qw(M_PI M_E trunc round lround rint lrint nearbyint hypot log2 isnan isinf);

sub import {
    my (undef, @names) = @_;
    for my $name (grep { !POSIX->can($_) } @names) {
        Carp::croak("POSIX::$name is not provided by this engine");
    }
    goto &Exporter::import;
}

# The real functions give doubles, which print with an exponent from 1e15.
sub _double { unpack 'd', pack 'd', $_[0] }

sub floor { _double(int($_[0]) - (int($_[0]) > $_[0])) }
sub ceil  { _double(int($_[0]) + (int($_[0]) < $_[0])) }
sub trunc { _double(int $_[0]) }
sub round { _double(int($_[0]) + (abs($_[0] - int $_[0]) >= 0.5) * ($_[0] <=> 0)) }
sub rint  { 0 + sprintf '%.0f', $_[0] }
sub lround    { round(@_) }
sub lrint     { rint(@_) }
sub nearbyint { rint(@_) }
sub modf  { ($_[0] - int $_[0], int $_[0]) }
sub fabs  { abs $_[0] }
sub pow   { $_[0]**$_[1] }
sub tan   { sin($_[0]) / cos $_[0] }
sub asin  { atan2 $_[0], sqrt(1 - $_[0]**2) }
sub acos  { atan2 sqrt(1 - $_[0]**2), $_[0] }
sub atan  { atan2 $_[0], 1 }
sub hypot { sqrt($_[0]**2 + $_[1]**2) }
sub log10 { _logarithm($_[0], 10) }
sub log2  { _logarithm($_[0], 2) }
sub isnan { $_[0] != $_[0] ? 1 : 0 }
sub isinf { abs $_[0] == 9**9**9 ? 1 : 0 }

sub _logarithm {
    my ($number, $base) = @_;
    return $number == 0 ? -9**9**9 : 'NaN' + 0 if $number <= 0;
    my $power = log($number) / log $base;
    return $base**rint($power) == $number ? rint($power) : $power;
}

# Taking away the divisor's doubles, largest first, is exact in floating point.
sub fmod {
    my ($rest, $divisor) = map { abs } @_;
    return 'NaN' + 0 if $divisor == 0 || isinf($rest);
    my $step = $divisor;
    $step *= 2 while $step * 2 <= $rest;
    for (; $rest >= $divisor; $step /= 2) { $rest -= $step if $rest >= $step }
    return $_[0] < 0 ? -$rest : $rest;
}

sub strtod {
    my ($number, $rest) = $_[0] =~ /\A(\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)?(.*)/ais;
    return wantarray ? (0 + ($number // 0), length $rest) : 0 + ($number // 0);
}

sub strtol {
    my ($text, $base) = @_;
    my ($sign, $rest) = $text =~ /\A\s*([-+]?)(.*)/as;
    $base ||= $rest =~ /\A0x/i ? 16 : $rest =~ /\A0/ ? 8 : 10;
    $rest =~ s/\A0x(?=[[:xdigit:]])//ai if $base == 16;
    my $digits = join '', (0 .. 9, 'a' .. 'z')[0 .. $base - 1];
    my ($valid, $unparsed) = $rest =~ /\A([$digits]+)(.*)/ais ? ($1, $2) : ('', $text);
    my $value = 0;
    $value = $value * $base + index $digits, $_ for split //, lc $valid;
    $value = -$value if $sign eq '-';
    return wantarray ? ($value, length $unparsed) : $value;
}

sub mktime {
    my ($second, $minute, $hour, $day, $month, $year) = map { int } @_[0 .. 5];
    # Counting years from March puts the leap day last.
    $year += 1900 + floor(($month - 2) / 12);
    $month = ($month - 2) % 12;
    my $leap_days = floor($year / 4) - floor($year / 100) + floor($year / 400);
    my $days = 365 * $year + $leap_days + int((153 * $month + 2) / 5) + $day - 719_469;
    return (($days * 24 + $hour) * 60 + $minute) * 60 + $second;
}

sub strftime {
    my ($format, @fields) = @_;
    require Time::Piece;
    return Time::Piece::_strftime($format, mktime(@fields), 0);
}

1;
