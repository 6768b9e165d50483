"""How the JVM starts: for bin/stepwave, the command that pip installs, and `import stepwave`.

`java` finds a Java and the jars, `flags` chooses the JVM's flags, `ranks` shares a node's memory,
`archive` keeps the class archives, and `command` hands the process over to Java.

Every command waits for this package, and a small search takes only a tenth of a second. So it is
apart from `stepwave`, whose NumPy and JPype would double that. It uses the standard library alone,
prefers os.path to pathlib, and imports what is seldom needed where that is used. It runs on Python
3.9, which is the python3 of macOS and of many clusters.
"""
