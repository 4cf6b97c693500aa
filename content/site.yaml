title: Likewise
tagline: One task at a time, in eight languages. Every program was run before you read it.
featured: split-string
unrun: forbid
footer: The programs are under MIT-0. Copy them freely, with no credit needed.
sections:
  basics:
    title: Basics
    summary: Printing, variables, truth, loops, functions and arguments.
    groups: [Values, Control and functions, A script]
  strings:
    title: Strings
    summary: Splitting, searching, replacing and padding, by character and not by byte.
    groups: ["Split, join and search", Cut, Change and compare, Lay out, Encode and parse]
  numbers:
    title: Numbers
    summary: Parsing, rounding, bases, bits and chance.
    groups: [Read and print, Arithmetic, Limits and bits, Chance]
  lists:
    title: Lists
    summary: Looping, searching, slicing and sorting.
    groups: [Read, Build and change, "Filter, map and sum", Sort and reshape, Other collections]
  maps:
    title: Maps
    summary: Hashes, dicts and tables, and what an absent key does in each.
  regex:
    title: Regular expressions
    summary: Matching, capturing, replacing and escaping.
  features:
    title: Language features
    summary: Closures, classes, errors, concurrency, options and child processes.
    groups: [Functions, Types, Errors and tests, Running code, Input and output]
  files:
    title: Files
    summary: Reading, writing, copying and finding files, and working with paths.
    groups: [Read and write, Manage files, Folders and paths]
  processes:
    title: Processes
    summary: Exit statuses, redirection, jobs, time limits and signals.
  dates:
    title: Dates
    summary: The clock, the calendar and time zones.
  formats:
    title: Data formats
    summary: JSON, CSV, Base64, digests and URLs.
  algorithms:
    title: Algorithms
    summary: Binary search, heaps, primes, permutations and graphs.
  puzzles:
    title: Puzzles
    summary: Small problems, each with its method explained before its programs.
  one-liners:
    title: One-liners
    summary: Commands for the shell prompt, run exactly as you will paste them.
    groups: [Select lines, Fields, Change text, Edit in place, Reverse, Count, Files, Sequences]
  perl:
    title: Perl explained
    summary: For when you have met something odd in someone else's script.
