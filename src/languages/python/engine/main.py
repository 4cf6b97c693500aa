"""Does what the `python3` command does around a script."""

import atexit
import builtins
import gc
import os
import sys
import traceback
import zipimport

compile_source = zipimport._compile_source
compiled = {}
newly_compiled = []


def compile_once(path, source, *rest):
    """The standard library comes as source, and compiling it is most of a short run."""
    if path in compiled:
        return compiled[path]
    if path.startswith(library + "/"):
        newly_compiled.append(path)
    return compile_source(path, source, *rest)


def precompile(paths):
    """Compiles modules without running them, so that no program's state is kept."""
    importer = zipimport.zipimporter(library)
    for path in paths:
        compiled[path] = compile_source(path, importer.get_data(path))


def run(path, args, env, report_path, command):
    os.environ.clear()
    os.environ.update(env)
    if "random" in sys.modules:
        sys.modules["random"].seed()
    sys.argv = ["-c" if command else path, *args]
    sys.path[0] = "" if command else os.path.dirname(path)
    for stream in (sys.stdin, sys.stdout):
        stream.reconfigure(errors="surrogateescape")
    sys.stdout.reconfigure(line_buffering=True)
    main = sys.modules["__main__"] = type(sys)("__main__")
    vars(main).update(__file__=path, __builtins__=builtins)

    report = open(report_path, "w")
    status = execute(path, vars(main), **command)
    atexit._run_exitfuncs()
    # Dropping the globals closes the files that the program left open.
    for name in list(vars(main)):
        vars(main)[name] = None
    gc.collect()
    for stream in (sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__):
        if hasattr(stream, "flush") and not getattr(stream, "closed", False):
            stream.flush()
    with report:
        report.write("\n".join([str(status & 255), *newly_compiled]))


def execute(path, scope, optimize=0):
    try:
        with open(path, "rb") as file:
            code = compile(file.read(), path, "exec", optimize=optimize)
        exec(code, scope)
    except SystemExit as stop:
        if stop.code is None or isinstance(stop.code, int):
            return stop.code or 0
        print(stop.code, file=sys.stderr)
        return 1
    except BaseException as error:
        error.__traceback__ = error.__traceback__.tb_next
        sys.excepthook(type(error), error, error.__traceback__)
        return 1
    return 0


library = next(path for path in sys.path if path.endswith(".zip"))
zipimport._compile_source = compile_once
sys.excepthook = traceback.print_exception
sys.dont_write_bytecode = True
