_stackhaul() {
  local IFS=$'\r\n'
  COMPREPLY=($(stackhaul __suggest -- "${COMP_WORDS[@]:1:COMP_CWORD-1}" ":${COMP_WORDS[COMP_CWORD]}" 2>/dev/null))
}
complete -o default -F _stackhaul stackhaul
