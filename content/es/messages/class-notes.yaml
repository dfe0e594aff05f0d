allLeftOut: '{leftOut, plural, one {Se omitió # archivo o enlace.} other {Se omitieron # archivos o enlaces.}}'
count: Hay {notes, plural, one {# aviso} other {# avisos}}.
leftOut: Omitido.
duplicate: Repite el registro de «{name}» ({source}), que se cuenta una sola vez.
tooMany: El límite es de {limit, number} registros.
sameName: Hay otro registro con este nombre y un trabajo distinto. Este aparece como «{label}». Si son de la misma persona, quita el más antiguo.
unnamed: Este registro no tiene nombre y aparece como «{label}».
noWork: El registro de «{label}» no contiene ningún trabajo. Puede que se creara en un navegador distinto del que se usó para trabajar.

noName: Sin nombre
numbered: '{name} ({number, number})'
