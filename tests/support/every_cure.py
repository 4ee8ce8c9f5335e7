"""Runs the cases of tests/data/cures, and prints each message with a cure that none provokes."""
import glob, os, re, subprocess, sys

ROOT = os.environ["ROOT"]
OFFERS_A_CURE = re.compile(r"(?<!in )(?<!cannot )\b(use|add|write|try)( |$)|\b(give|with)\b[^;]* (--?[A-Za-z]|%%)")
NO_MESSAGE = re.compile(r"const struct command \w+ = \{.*?\n\};|struct option_row \w+\[\] = \{.*?\n\};|^#include.*?$", re.S | re.M)
TOKEN = re.compile(r"""/\*.*?\*/|'(?:\\.|[^'])'|((?:"(?:\\.|[^"\\\n])*"\s*)+)""", re.S)


def messages_with_cures():
    for path in glob.glob(f"{ROOT}/src/**/*.[ch]", recursive=True):
        if re.search(r"cli/(help|summary)|src/complete/", path):
            continue
        for token in TOKEN.finditer(NO_MESSAGE.sub("", open(path).read())):
            text = "".join(re.findall(r'"((?:\\.|[^"\\])*)"', token[1] or "")).replace('\\"', '"')
            # A list of words has a space at each end.
            if OFFERS_A_CURE.search(text) and not re.fullmatch(r"( +[-\w]+)+ ", text):
                yield text


def as_pattern(message):
    parts = re.split(r"(%%|%[-+0-9.*]*z?[a-z])", message)
    return "".join("%%?" if part == "%%" else ".*" if i % 2 else re.escape(part) for i, part in enumerate(parts))


def run(command):
    script = "lines() { printf '%s\\n' \"$@\"; }; " + command
    return subprocess.run(["bash", "-c", script], stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")


said, excused, faults = [], [], []
for line in open(f"{ROOT}/tests/data/cures").read().splitlines():
    if line.startswith("$ "):
        run(line[2:])
    elif line.startswith("! "):
        excused.append(line[2:].split(" ;; ")[0])
    elif line and not line.startswith("#"):
        command, cure, meant, *remains = (part.strip() for part in line.split(" ;;"))
        words, is_described, typed = cure.partition(" =>")
        typed = typed.strip().replace("\\ ", " ") if is_described else cure
        marked = re.fullmatch(r"(.*?)\{\{(.*?)\}\}(.*)", command)
        before, old, after = marked.groups() if marked else (command + " ", "", "")
        said.append(run(before + old + after).stderr)
        cured = run(before + typed + after)
        is_quiet = remains[0] in cured.stderr if remains else not cured.stderr
        if words not in said[-1] or not is_quiet or cured.stdout.split() != meant.split():
            faults.append(f"{line}\n  said: {said[-1].strip()}\n  cured: {cured.stdout.split()} {cured.stderr.strip()}")
messages = sorted(set(messages_with_cures()))
faults += [f"no case for: {message}" for message in messages
           if not re.search(as_pattern(message), "\n".join(said)) and not any(words in message for words in excused)]
faults += [f"no such message: {words}" for words in excused if not any(words in message for message in messages)]
print("\n".join(faults))
sys.exit(bool(faults) or len(messages) < 150)
