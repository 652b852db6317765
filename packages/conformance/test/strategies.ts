import * as typeErasure from '@polykind/type-erasure'
import * as unionDispatch from '@polykind/union-dispatch'
import * as visitor from '@polykind/visitor'
import * as vtableClasses from '@polykind/vtable-classes'

export const strategies = {
  'union-dispatch': unionDispatch,
  'vtable-classes': vtableClasses,
  'type-erasure': typeErasure,
  visitor,
}
