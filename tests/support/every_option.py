"""Prints each option that some command, in some layout, accepts and then ignores in silence."""
import concurrent.futures, itertools, os, re, shlex, subprocess, sys

# Each way to run a command.
MODES = """parse|format %c|convert|add-duration 2s 1mo 3d|add-duration --sum|weekday
|diff 2016-12-01T10:00|diff --consecutive|round hour|filter|sort|sort --merge -|count month|gaps 1d|prune --keep-last=2
|expand-repeat -n 2|stamp|stamp --elapsed|zones Europe/Berlin|zones --changes Europe/Berlin""".replace("\n", "").split("|")

VALUES = """2016-12-31T23:59:59Z 2017-01-01T00:00:01.5Z 2026-01-31T10:20:30 2026-03-13T10:00+09:00 2026-03-14 2026-03-16T01:00
2026-03-29T02:30 2026-10-25T02:30 2026-10-25T02:10 2027-01-31T23:00Z 2027-02-30T10:00 27-02-03 -2018 --02-03 now
2026-02-01t10:00z 01/02/2026 1-Mai-2026 P1M PT90M PT25H 2026-01-01/2026-03-01 R2/2026-03-13T10:00/P1D R2/2026-03-29T02:30/P1D
R2/2026-03-13T10:00Z/PT1H R2/27-02-03/P1D R2/-2018/P1Y R2/now/P1D R2/2026-02-01t10:00z/P1D 2026-03-14 oops""".split()
VALUES += ["2016-12-01T09:00", "", "-001999-01-01", "25 Mar 24 10:00", "Mar  5 10:00:00", "Mar  5 10:00:00 2026"]

LAYOUTS = {
    "": lambda values: [f"{value}\n" for value in values],
    "-S": lambda values: [f"at {value} up\n" for value in values],
    "-L": lambda values: [f"{value} up\n" for value in values],
    "-k 2": lambda values: [f"a,{value},b\n" for value in values],
    "-k t": lambda values: [f'{{"t":"{value}","u":"2020-01-01"}}\n' for value in values],
}

# Uses of each option, any of which may show that it counts. What follows a | is in both runs.
USES = {
    "input-format": ["=%d/%m/%Y"], "name-format": ["=%d/%m/%Y"], "kind": ["=date"], "profile": ["=rfc3339"],
    "year-digits": ["=4"], "pivot": ["=1900", "=1900|-i '%d %b %y %H:%M'"], "base": ["=1999-02-01", "=1999-02-01|-t days", "=2030-02-01|-i '%b %e %T' -i auto"],
    "from-zone": ["=Asia/Tokyo", "=Asia/Tokyo|-t rfc3339"], "zone": ["=Pacific/Kiritimati"], "to-zone": ["=Pacific/Kiritimati"],
    "utc": ["", "|-z Pacific/Kiritimati"], "dst": ["=reject|-Z Europe/Berlin"], "now": ["=2001-02-01", "=2001-02-01|-t days --base=today", "=2001-02-01|-i '%b %e %T' -i auto"], "calendar": ["=360day"],
    "to": ["=epoch", "=seconds"], "precision": ["=year", "=ns"], "format": ["=%Y", "=%H"],
    "locale": ["=de_DE.UTF-8|-i %d-%b-%Y -f %A", "=de_DE.UTF-8|-f %A", "=de_DE.UTF-8"], "on-error": ["=stop", "=stop|-Z Europe/Berlin -u --dst=reject"],
    "key": ["=u"], "field": ["=1", "=u"], "fields": ["=1", "=u"], "as": ["=x"], "delimiter": ["=tab"],
    "from": ["=2030"], "until": ["=2000"], "after": ["=2030"], "before": ["=2000"], "since": ["=2030"],
    "older-than": ["=30y"], "in": ["=2000"], "at": ["=03:00/03:01"], "on": ["=wed"],
    "weekend": ["=fri,mon"], "holidays": ["=days-off"], "holidays-with": ["=none"],
    "business-hours": ["=09:00/10:00"], "largest": ["=hour"], "overflow": ["=roll"], "count": ["=1"],
    "split": ["=month"], "next": ["=mon"], "previous": ["=mon", ""], "in-month": ["=2tue"],
    "longer": ["=2h"], "shorter": ["=2h"], "buffer-size": ["=64K"], "series": ["=*03*"], "sorted": ["|--until=2026-02"],
    "keep-last": ["=1"], "keep-within": ["=90y"], "down": ["|--up"],
    **{f"keep-{period}": ["=9"] for period in ("hourly", "daily", "weekly", "monthly", "yearly")},
}
# Other options that one may need beside it.
COMPANIONS = ["-t rfc3339", "--on=fri", "--from=today", "--on=business", "--business", "--next=business", "-t alternative",
              "-i '%b %e %T'", "-Z Europe/Berlin -t epoch --dst=reject", "-u", "-i auto", "-i syslog --in=2026",
              "--now=2026-10-25T02:30 -u", "-j", "-t relative"]
# These change only the memory that is used.
UNSEEN = {("sort", "buffer-size")}


def run(words, text):
    done = subprocess.run(["isodate"] + words, input=text.encode(), capture_output=True)
    return done.returncode, done.stdout, done.stderr


def is_ignored(case):
    mode, layout, option = case
    samples = [VALUES, VALUES[:8], [value for value in VALUES if value[:1] in ("P", "R")], ["2026-01-01\0002026-01-02"]]
    for companion, values, use in itertools.product([""] + COMPANIONS, samples, USES.get(option, [""])):
        argument, _, context = use.partition("|")
        words = shlex.split(f"{mode} {layout} {companion} {context}")
        text = "".join(LAYOUTS[layout](values))
        before = run(words, text)
        if not before[2].endswith(b"--help')\n") and before != run(words + [f"--{option}{argument}"], text):
            return False
    return any(run(shlex.split(f"{mode} {layout}"), "".join(LAYOUTS[layout](values)))[1] for values in samples)


with open("days-off", "w") as days:
    days.write("2026-03-13\n2026-03-16\n2026-03-17\n2036-01-01\n")
cases = []
for mode, layout in itertools.product(MODES, LAYOUTS):
    help_text = run([mode.split()[0], "--help"], "")[1].decode()
    options = set(re.findall(r"^  (?:-\w, |    )--([-\w]+)", help_text, re.M))
    given = set(re.findall(r"--([-\w]+)", mode)) | {{"-S": "scan", "-L": "log"}.get(layout)}
    if "log" in options or not layout:
        cases += [(mode, layout, option) for option in sorted(options - given) if (mode, option) not in UNSEEN]
with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
    ignored = [case for case, answer in zip(cases, pool.map(is_ignored, cases)) if answer]
for (mode, option), group in itertools.groupby(sorted(ignored, key=lambda case: case[::2]), lambda case: case[::2]):
    print(f"{mode} --{option}:", *(case[1] or "plain" for case in group))
sys.exit(bool(ignored) or len(cases) < 3000)
