title: Likewise
tagline: One task at a time, in eight languages. Every program was run before you read it.
featured: split-string
unrun: forbid
footer: The programs are under MIT-0. Copy them freely, with no credit needed.
sections:
  basics:
    title: Basics
    summary: Printing, variables, truth, loops, functions and arguments.
  features:
    title: Language features
    summary: Arguments, files, child processes, closures, errors and records.
  strings:
    title: Strings
    summary: Cutting, padding, replacing and counting, by character and not by byte.
  regex:
    title: Regular expressions
    summary: Captures, global matches, callbacks and escaping.
  lists:
    title: Lists
    summary: Searching, slicing, sorting and comparing.
  maps:
    title: Maps
    summary: Hashes, dicts and tables, and what an absent key does in each.
  numbers:
    title: Numbers
    summary: Rounding, bases, bits and chance.
  dates:
    title: Dates
    summary: Calendar arithmetic that gives the same answer in every time zone.
  formats:
    title: Data formats
    summary: CSV, JSON, Base64 and URLs.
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
