(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
_stackhaul() {
  local -a found
  found=(${(f)"$(stackhaul __suggest -- "${(@)words[2,CURRENT-1]}" ":$PREFIX" 2>/dev/null)"})
  if (( $#found )); then compadd -- $found; else _files; fi
}
compdef _stackhaul stackhaul
