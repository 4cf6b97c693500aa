package Storable;

# The engine's Perl has no Storable. Encode needs it to load, and programs use dclone.
use strict;
use warnings;
use Exporter 'import';
use Scalar::Util qw(blessed refaddr reftype);

our $VERSION = '3.00';
our @EXPORT_OK = qw(dclone);

sub dclone { return _copy($_[0], {}) }

sub _copy {
    no warnings 'recursion';
    my ($value, $seen) = @_;
    my $type = reftype($value) // return $value;
    my $address = refaddr $value;
    return $seen->{$address} if $seen->{$address};

    my $copy;
    if ($type eq 'ARRAY') {
        $copy = $seen->{$address} = [];
        @$copy = map { _copy($_, $seen) } @$value;
    }
    elsif ($type eq 'HASH') {
        $copy = $seen->{$address} = {};
        $copy->{$_} = _copy($value->{$_}, $seen) for keys %$value;
    }
    elsif ($type eq 'SCALAR' || $type eq 'REF') {
        $copy = $seen->{$address} = \my $target;
        $target = _copy($$value, $seen);
    }
    elsif ($type eq 'REGEXP') { return $value }
    else { die "Can't store $type items\n" }
    return blessed $value ? bless $copy, ref $value : $copy;
}

1;
