# Prints a Markdown page with each marked code block filled from its file. A marker is the line before the block:
#   <!-- from PATH -->              the whole file
#   <!-- from PATH at TEXT -->      the first run of non-blank lines that holds TEXT, without its indentation

function fail(why) {
  print FILENAME ", line " FNR ": " why > "/dev/stderr"
  failed = 1
  exit 1
}

function quote(path, text,    lines, count, first, last, line, indent) {
  while ((getline line < path) > 0) lines[++count] = line
  close(path)
  if (!count) fail(path " cannot be read, or is empty")
  first = 1
  last = count
  if (text != "") {
    while (first <= count && !index(lines[first], text)) first++
    if (first > count) fail(path " does not hold " text)
    for (last = first; last < count && lines[last + 1] != ""; ) last++
    while (first > 1 && lines[first - 1] != "") first--
    indent = match(lines[first], /[^ ]/) - 1
  }
  for (; first <= last; first++) {
    if (match(lines[first], /[^ ]/) && RSTART <= indent) break
    print substr(lines[first], indent + 1)
  }
}

state == "marked" && !/^```/ { fail("a code block must follow the marker") }
state == "marked" { print; quote(path, text); state = "inside"; next }
state == "inside" && !/^```$/ { next }
{ print; state = "" }
/^<!-- from .* -->$/ {
  path = $3
  text = $4 == "at" ? substr($0, index($0, " at ") + 4) : ""
  sub(/ -->$/, "", text)
  state = "marked"
}
END { if (!failed && state != "") fail("a marked code block is not closed") }
