# type.zsh SHELL FOLDER KEYS: types KEYS, Tab and Enter into that shell on a pseudo-terminal, with
# the completions in FOLDER. Prints the arguments that isodate was given, and any redirected input.
zmodload zsh/zpty
mkdir -p bin
cat >bin/isodate <<'END'
#!/bin/sh
echo "$@" $([ -t 0 ] || cat) >typed
echo FINISHED
END
chmod +x bin/isodate
export PATH=$PWD/bin:$PATH TERM=dumb
case $1 in
bash) zpty shell bash --norc -i && zpty -w shell "source '$2/isodate.bash'" ;;
zsh) zpty shell zsh -f -i && zpty -w shell "fpath=('$2' \$fpath); autoload compinit; compinit -uD" ;;
fish) zpty shell fish --no-config -i && zpty -w shell "source '$2/isodate.fish'" ;;
esac
zpty -w shell "echo REA''DY"
zpty -r shell seen '*READY*'
zpty -w shell "$3"$'\t'
zpty -r shell seen '*FINISHED*'
zpty -d shell
cat typed
