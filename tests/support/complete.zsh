# complete.zsh FOLDER LINE: prints what a real zsh offers for LINE, with FOLDER in its fpath.
# Completion runs only in the line editor, so this types into a zsh on a pseudo-terminal.
zmodload zsh/zpty
export ISODATE_COMPLETIONS=$1 ISODATE_OFFERS=$PWD/offers
: >$ISODATE_OFFERS
cat >offers.zsh <<'END'
fpath=($ISODATE_COMPLETIONS $fpath)
autoload -U compinit && compinit -u -d $ISODATE_OFFERS.dump
compadd() {
    local -a matches
    if [[ ${@[1,(i)(-|--)]} != *-(O|A|D)\ * ]]; then
        builtin compadd -O matches "$@"
        print -rl -- $matches >>$ISODATE_OFFERS
    fi
    builtin compadd "$@"
}
offer() { zle complete-word; print -r FINISHED; }
zle -N offer && bindkey '^I' offer
print -r READY
END
zpty shell zsh -f -i
zpty -w shell 'source ./offers.zsh'
zpty -r shell seen '*READY*'
zpty -w -n shell "$2"$'\t'
zpty -r shell seen '*FINISHED*'
zpty -d shell
cat $ISODATE_OFFERS
