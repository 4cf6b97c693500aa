package EarlyExit;

# zeroperl reports every exit during compilation as 1, so this hands the real status to the adapter.
*CORE::GLOBAL::exit = sub : prototype(;$) {
    my $status = int($_[0] // 0);
    if (${^GLOBAL_PHASE} eq 'START' && open my $report, '>', '/program/status') {
        syswrite $report, $status;
    }
    CORE::exit $status;
};

1;
